apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

# The secret is applied on its own, from a copy of secret.example.yaml.
resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
  - autoscaler.yaml

# Add newName for your registry.
images:
  - name: termin
    newTag: 0.1.0

# A change here rolls the pods.
configMapGenerator:
  - name: termin
    literals:
      # The CPU request. With no CPU limit, the JVM would count all the cores of the node.
      - TERMIN_EXECUTOR_CORES=2
