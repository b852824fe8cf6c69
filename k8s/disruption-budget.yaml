apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: termin
  labels:
    app.kubernetes.io/name: termin
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: termin
