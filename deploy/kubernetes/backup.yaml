apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: backups
spec:
  accessModes: [ReadWriteOnce]
  resources: { requests: { storage: 50Gi } }
---
apiVersion: batch/v1
kind: CronJob
metadata:
  name: backup
  labels: { app.kubernetes.io/component: service }
spec:
  schedule: 30 2 * * *
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 2
      template:
        metadata:
          labels: { app.kubernetes.io/name: backup }
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            seccompProfile: { type: RuntimeDefault }
            fsGroup: 1000
            fsGroupChangePolicy: OnRootMismatch
          containers:
            - name: backup
              image: ballast
              # Old backups are removed only after a new one has been written.
              command:
                - sh
                - -ec
                - |
                  ballast backup "/backups/ballast-$(date -u +%Y%m%d-%H%M%S).backup"
                  find /backups -maxdepth 1 -name 'ballast-*' -mtime +30 -delete
              resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 2Gi } }
              envFrom: [{ configMapRef: { name: ballast } }]
              env:
                - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
              securityContext:
                { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
              volumeMounts:
                - { name: authority, mountPath: /etc/ballast, readOnly: true }
                - { name: backups, mountPath: /backups }
          volumes:
            - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
            - { name: backups, persistentVolumeClaim: { claimName: backups } }
---
# Never runs by itself. Start it with: kubectl -n ballast create job restore --from=cronjob/restore
apiVersion: batch/v1
kind: CronJob
metadata:
  name: restore
spec:
  schedule: 0 0 1 1 *
  suspend: true
  jobTemplate:
    spec:
      backoffLimit: 0
      template:
        metadata:
          labels: { app.kubernetes.io/name: restore }
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            seccompProfile: { type: RuntimeDefault }
            fsGroup: 1000
            fsGroupChangePolicy: OnRootMismatch
          containers:
            - name: restore
              image: ballast
              # The newest backup, unless the setting BACKUP_FILE names another.
              command:
                - sh
                - -ec
                - |
                  cd /backups
                  ballast restore "${BACKUP_FILE:-$(ls ballast-*.backup | tail -n 1)}"
              resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 2Gi } }
              envFrom: [{ configMapRef: { name: ballast } }]
              env:
                - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: ballast, key: nats-password } } }
              securityContext:
                { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
              volumeMounts:
                - { name: authority, mountPath: /etc/ballast, readOnly: true }
                - { name: backups, mountPath: /backups }
          volumes:
            - { name: authority, secret: { secretName: ballast, items: [{ key: ca.crt, path: ca.crt }] } }
            - { name: backups, persistentVolumeClaim: { claimName: backups } }
