# KEDA aims at one replica per `lagThreshold` messages that wait or are being worked on.
# One replica always stays, since quick studies are requests and wait in no queue.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: valuation
  labels: { app.kubernetes.io/component: service }
spec:
  scaleTargetRef: { name: valuation }
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_RUNS_VALUATION
        consumer: workers
        lagThreshold: '2'
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_ASSESSMENT_REQUESTED
        consumer: workers
        lagThreshold: '2000'
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: risk-capital
  labels: { app.kubernetes.io/component: service }
spec:
  scaleTargetRef: { name: risk-capital }
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_RUNS_RISK_CAPITAL
        consumer: workers
        lagThreshold: '2'
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_FUND_VALUED
        consumer: workers
        lagThreshold: '2000'
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: optimizer
  labels: { app.kubernetes.io/component: service }
spec:
  scaleTargetRef: { name: optimizer }
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_RUNS_OPTIMIZER
        consumer: workers
        lagThreshold: '2'
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: simulation
  labels: { app.kubernetes.io/component: service }
spec:
  scaleTargetRef: { name: simulation }
  minReplicaCount: 1
  maxReplicaCount: 16
  triggers:
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_RUNS_SIMULATION
        consumer: workers
        lagThreshold: '32'
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.ballast.svc.cluster.local:8222
        account: $G
        stream: BALLAST_QUEUE_SIMULATION_SHARDS
        consumer: workers
        # A run keeps only two shards waiting, so this must stay below BALLAST_WORKERS for busy replicas to get help.
        lagThreshold: '1'
