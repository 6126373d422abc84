# The heavy services have no replica count here: autoscaling.yaml sets it.
# The probe goes through the broker, so the liveness probe waits five minutes, and a broker's restart ends no pod.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
  labels: { app.kubernetes.io/name: gateway, app.kubernetes.io/component: service }
spec:
  replicas: 2
  selector: { matchLabels: { app.kubernetes.io/name: gateway } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: gateway, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: gateway
          image: ballast
          args: [service, gateway]
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 4Gi } }
          readinessProbe: { exec: { command: [ballast, health, gateway] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, gateway] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          ports: [{ name: http, containerPort: 3000 }]
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
            - { name: BALLAST_ADMIN_TOKEN, valueFrom: { secretKeyRef: { name: ballast, key: admin-token } } }
            - { name: BALLAST_HOST, value: 0.0.0.0 }
            - { name: BALLAST_PORT, value: '3000' }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: { app.kubernetes.io/name: gateway }
  ports: [{ name: http, port: 80, targetPort: http }]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: market-data
  labels: { app.kubernetes.io/name: market-data, app.kubernetes.io/component: service }
spec:
  replicas: 2
  selector: { matchLabels: { app.kubernetes.io/name: market-data } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: market-data, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: market-data
          image: ballast
          args: [service, market-data]
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 4Gi } }
          readinessProbe: { exec: { command: [ballast, health, market-data] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, market-data] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: funds
  labels: { app.kubernetes.io/name: funds, app.kubernetes.io/component: service }
spec:
  replicas: 2
  selector: { matchLabels: { app.kubernetes.io/name: funds } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: funds, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: funds
          image: ballast
          args: [service, funds]
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 4Gi } }
          readinessProbe: { exec: { command: [ballast, health, funds] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, funds] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: valuation
  labels: { app.kubernetes.io/name: valuation, app.kubernetes.io/component: service }
spec:
  selector: { matchLabels: { app.kubernetes.io/name: valuation } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: valuation, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: valuation
          image: ballast
          args: [service, valuation]
          resources: { requests: { cpu: '1', memory: 1Gi }, limits: { memory: 5Gi } }
          readinessProbe: { exec: { command: [ballast, health, valuation] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, valuation] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: risk-capital
  labels: { app.kubernetes.io/name: risk-capital, app.kubernetes.io/component: service }
spec:
  selector: { matchLabels: { app.kubernetes.io/name: risk-capital } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: risk-capital, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: risk-capital
          image: ballast
          args: [service, risk-capital]
          resources: { requests: { cpu: '1', memory: 1Gi }, limits: { memory: 5Gi } }
          readinessProbe: { exec: { command: [ballast, health, risk-capital] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, risk-capital] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: optimizer
  labels: { app.kubernetes.io/name: optimizer, app.kubernetes.io/component: service }
spec:
  selector: { matchLabels: { app.kubernetes.io/name: optimizer } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: optimizer, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: optimizer
          image: ballast
          args: [service, optimizer]
          resources: { requests: { cpu: '1', memory: 1Gi }, limits: { memory: 5Gi } }
          readinessProbe: { exec: { command: [ballast, health, optimizer] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, optimizer] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: simulation
  labels: { app.kubernetes.io/name: simulation, app.kubernetes.io/component: service }
spec:
  selector: { matchLabels: { app.kubernetes.io/name: simulation } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: simulation, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: simulation
          image: ballast
          args: [service, simulation]
          resources: { requests: { cpu: '1', memory: 1Gi }, limits: { memory: 5Gi } }
          readinessProbe: { exec: { command: [ballast, health, simulation] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, simulation] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: reporting
  labels: { app.kubernetes.io/name: reporting, app.kubernetes.io/component: service }
spec:
  replicas: 1
  selector: { matchLabels: { app.kubernetes.io/name: reporting } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: reporting, app.kubernetes.io/component: service }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: reporting
          image: ballast
          args: [service, reporting]
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 4Gi } }
          readinessProbe: { exec: { command: [ballast, health, reporting] }, periodSeconds: 15, timeoutSeconds: 10 }
          livenessProbe:
            exec: { command: [ballast, health, reporting] }
            periodSeconds: 60
            timeoutSeconds: 10
            failureThreshold: 5
          envFrom: [{ configMapRef: { name: ballast } }]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: authority, mountPath: /etc/ballast, readOnly: true }
      volumes:
        - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
