apiVersion: apps/v1
kind: Deployment
metadata:
  name: termin
  labels:
    app.kubernetes.io/name: termin
spec:
  # The autoscaler owns the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: termin
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: termin
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /actuator/prometheus
    spec:
      automountServiceAccountToken: false
      # The links would be variables named TERMIN_*, like the settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: termin
      containers:
        - name: termin
          image: termin
          ports:
            - name: http
              containerPort: 8080
            - name: probes
              containerPort: 8079
          envFrom:
            - configMapRef:
                name: termin
            - secretRef:
                name: termin
          env:
            # Not writable, so that without a database URL no pod keeps jobs in a file of its own.
            - name: TERMIN_JOBS_DIRECTORY
              value: /nonexistent
          resources:
            # No CPU limit: throttling would stall the probes and heartbeats along with the search.
            requests:
              cpu: "2"
              memory: 3Gi
            limits:
              memory: 3Gi
          startupProbe:
            httpGet:
              path: /actuator/health/liveness
              port: probes
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet:
              path: /actuator/health/liveness
              port: probes
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet:
              path: /actuator/health/readiness
              port: probes
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          lifecycle:
            # Requests still arrive until every node has dropped the pod's address.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        # Holds CP-SAT's libraries while they load.
        - name: tmp
          emptyDir:
            sizeLimit: 2Gi
