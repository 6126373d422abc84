apiVersion: v1
kind: ConfigMap
metadata:
  name: ballast
data:
  NATS_URL: >-
    tls://nats-0.nats.ballast.svc.cluster.local:4222,
    tls://nats-1.nats.ballast.svc.cluster.local:4222,
    tls://nats-2.nats.ballast.svc.cluster.local:4222
  NATS_USER: ballast
  NATS_TLS_CA: /etc/ballast/ca.crt
  # Every stream is kept on all three nodes.
  BALLAST_REPLICAS: '3'
  BALLAST_WORKERS: '2'
  # OTEL_EXPORTER_OTLP_ENDPOINT: http://collector.observability.svc.cluster.local:4318
