# Copy to secret.yaml, which git ignores, and fill in. Left empty, the service refuses to start.
apiVersion: v1
kind: Secret
metadata:
  name: termin
  labels:
    app.kubernetes.io/name: termin
type: Opaque
stringData:
  # Such as jdbc:postgresql://postgres:5432/termin
  SPRING_DATASOURCE_URL: ""
  SPRING_DATASOURCE_USERNAME: ""
  SPRING_DATASOURCE_PASSWORD: ""
  # One line for each client, named by its last word. Make a key with: openssl rand -hex 32
  TERMIN_SECURITY_APIKEYS_ERP: ""
