# A seed and workers that serve run after run. They need the secret junctions-tls: see docs/compose.md.
apiVersion: v1
kind: Service
metadata: {name: junctions-seed}
spec:
  selector: {app: junctions, role: seed}
  # The seed must be reachable in order to become ready again after a restart.
  publishNotReadyAddresses: true
  ports: [{name: cluster, port: 4053}]
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: junctions-seed}
spec:
  replicas: 1
  # Two seeds must never share the name.
  strategy: {type: Recreate}
  selector: {matchLabels: {app: junctions, role: seed}}
  template:
    metadata: {labels: {app: junctions, role: seed}}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # A member that is stopped in mid-run waits for a checkpoint.
      terminationGracePeriodSeconds: 60
      securityContext: {runAsNonRoot: true, runAsUser: 1000, fsGroup: 1000, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: junctions
          image: junctions:local
          args: [node, --bind, "0.0.0.0:4053", --advertise, junctions-seed, --tls, /mnt/tls, --monitor, "0.0.0.0:8080"]
          ports: [{name: cluster, containerPort: 4053}, {name: monitor, containerPort: 8080}]
          readinessProbe: {httpGet: {path: /healthz, port: monitor}, periodSeconds: 2}
          resources: {requests: {cpu: 1, memory: 512Mi}}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: tls, mountPath: /mnt/tls, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tls, secret: {secretName: junctions-tls}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: junctions-worker}
spec:
  replicas: 2
  selector: {matchLabels: {app: junctions, role: worker}}
  template:
    metadata: {labels: {app: junctions, role: worker}}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # A member that is stopped in mid-run waits for a checkpoint.
      terminationGracePeriodSeconds: 60
      securityContext: {runAsNonRoot: true, runAsUser: 1000, fsGroup: 1000, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: junctions
          image: junctions:local
          args: [node, --bind, "0.0.0.0:4053", --seed, "junctions-seed:4053", --tls, /mnt/tls, --monitor, "0.0.0.0:8080"]
          ports: [{name: cluster, containerPort: 4053}, {name: monitor, containerPort: 8080}]
          readinessProbe: {httpGet: {path: /healthz, port: monitor}, periodSeconds: 2}
          resources: {requests: {cpu: 1, memory: 512Mi}}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: tls, mountPath: /mnt/tls, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tls, secret: {secretName: junctions-tls}}
        - {name: tmp, emptyDir: {}}
