# One run on the members. If its pod is lost, the next one goes on from the last checkpoint.
apiVersion: v1
kind: PersistentVolumeClaim
metadata: {name: junctions-results}
spec:
  accessModes: [ReadWriteOnce]
  resources: {requests: {storage: 10Gi}}
---
apiVersion: batch/v1
kind: Job
metadata: {name: junctions-run}
spec:
  backoffLimit: 3
  podFailurePolicy:
    # Bad input does not get better on a second try.
    rules: [{action: FailJob, onExitCodes: {operator: In, values: [2]}}]
  template:
    metadata: {labels: {app: junctions, role: run}}
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      # A member that is stopped in mid-run waits for a checkpoint.
      terminationGracePeriodSeconds: 60
      securityContext: {runAsNonRoot: true, runAsUser: 1000, fsGroup: 1000, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: junctions
          image: junctions:local
          args: [run, /opt/junctions/examples/canal-network.yaml, --out, /mnt/results, --resume, --force,
            --join, "junctions-seed:4053", --nodes, "4", --wait, 10min, --bind, "0.0.0.0:4053", --tls, /mnt/tls, --monitor, "0.0.0.0:8080"]
          ports: [{name: cluster, containerPort: 4053}, {name: monitor, containerPort: 8080}]
          resources: {requests: {cpu: 1, memory: 512Mi}}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: tls, mountPath: /mnt/tls, readOnly: true}
            - {name: tmp, mountPath: /tmp}
            - {name: results, mountPath: /mnt/results}
      volumes:
        - {name: tls, secret: {secretName: junctions-tls}}
        - {name: tmp, emptyDir: {}}
        - {name: results, persistentVolumeClaim: {claimName: junctions-results}}
