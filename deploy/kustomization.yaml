# kubectl apply -k deploy
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ballast
resources:
  - kubernetes/settings.yaml
  - kubernetes/nats.yaml
  - kubernetes/services.yaml
  - kubernetes/autoscaling.yaml
  - kubernetes/backup.yaml
configMapGenerator:
  - name: nats
    files: [nats/cluster.conf]
images:
  # Give the name under which you pushed the image of deploy/Dockerfile.
  - name: ballast
    newName: registry.example.com/ballast
    newTag: 0.1.0
