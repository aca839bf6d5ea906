# Runs a scenario on a cluster of containers, and leaves its results in cluster/results. See docs/compose.md.
#   docker compose up --build --scale worker=4

x-junctions: &junctions
  image: junctions:local
  pull_policy: never
  user: ${JUNCTIONS_USER:-1000:1000}
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]

x-member: &member
  <<: *junctions
  volumes: [tls:/mnt/tls:ro]
  # A member that is stopped in mid-run waits for a checkpoint.
  stop_grace_period: 60s
  healthcheck:
    test: [CMD, test, -f, /tmp/ready]
    interval: 2s
    start_period: 60s

services:
  # Docker makes new folders for root. This hands them to the user that everything else runs as.
  folders:
    <<: *junctions
    build: {context: ., dockerfile: cluster/Dockerfile}
    user: "0:0"
    cap_add: [CHOWN, DAC_READ_SEARCH]
    entrypoint: [chown, --recursive, "${JUNCTIONS_USER:-1000:1000}", /mnt/tls, /mnt/results]
    volumes: [tls:/mnt/tls, ./cluster/results:/mnt/results]

  certs:
    <<: *junctions
    command: certs --out /mnt/tls
    volumes: [tls:/mnt/tls]
    depends_on:
      folders: {condition: service_completed_successfully}

  seed:
    <<: *member
    command: node --bind 0.0.0.0:4053 --advertise seed --tls /mnt/tls --ready-file /tmp/ready --monitor 0.0.0.0:8080
    depends_on:
      certs: {condition: service_completed_successfully}

  worker:
    <<: *member
    command: node --bind 0.0.0.0:4053 --seed seed:4053 --tls /mnt/tls --ready-file /tmp/ready --monitor 0.0.0.0:8080
    deploy: {replicas: 2}
    depends_on:
      seed: {condition: service_healthy}

  # --nodes is only the least that it waits for: it takes every member that is up.
  run:
    <<: *member
    command: >-
      run "/mnt/scenarios/${JUNCTIONS_SCENARIO:-canal-network.yaml}" --out /mnt/results --force
      --join seed:4053 --nodes 2 --bind 0.0.0.0:4053 --tls /mnt/tls --monitor 0.0.0.0:8080
    volumes:
      - tls:/mnt/tls:ro
      - ${JUNCTIONS_FOLDER:-./examples}:/mnt/scenarios:ro
      - ./cluster/results:/mnt/results
    ports: ["127.0.0.1:${JUNCTIONS_PORT:-8080}:8080"]
    healthcheck:
      # The image has no curl.
      test: [CMD, bash, -c, 'exec 3<>/dev/tcp/127.0.0.1/8080 && printf "GET /healthz HTTP/1.0\r\nHost: localhost\r\n\r\n" >&3 && grep -q "^HTTP/1.1 200" <&3']
      interval: 5s
      start_period: 60s
    depends_on:
      worker: {condition: service_healthy}

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [metrics]
    command: --config.file=/mnt/cluster/prometheus.yml --storage.tsdb.path=data
    volumes: [./cluster/prometheus.yml:/mnt/cluster/prometheus.yml:ro]
    ports: ["127.0.0.1:9090:9090"]

volumes:
  tls:
