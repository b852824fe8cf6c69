apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: termin
  labels:
    app.kubernetes.io/name: termin
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: termin
  minReplicas: 2
  maxReplicas: 8
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 75
  behavior:
    # One solve fills a replica's cores, so only lasting load counts.
    scaleUp:
      stabilizationWindowSeconds: 120
    # A removed replica hands its jobs back, and their searches start again from the best schedule.
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - type: Pods
          value: 1
          periodSeconds: 300
