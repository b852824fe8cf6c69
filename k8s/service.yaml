apiVersion: v1
kind: Service
metadata:
  name: termin
  labels:
    app.kubernetes.io/name: termin
spec:
  selector:
    app.kubernetes.io/name: termin
  ports:
    - name: http
      port: 80
      targetPort: http
