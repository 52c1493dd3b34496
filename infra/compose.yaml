# The ledger across machines, on one: docker compose -f infra/compose.yaml up --build --wait
# For trying it out. The two servers have neither TLS nor passwords, so ports are published on loopback alone.
name: permledger

x-ledger: &ledger
  build:
    context: ..
    dockerfile: infra/Dockerfile
  restart: unless-stopped
  # Longer than a drain may take.
  stop_grace_period: 30s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  environment:
    PERMLEDGER_LOG: esdb://kurrentdb:2113?tls=false
    PERMLEDGER_KAFKA: kafka:19092
  depends_on:
    kurrentdb: { condition: service_healthy }
    kafka: { condition: service_healthy }

x-projector: &projector
  <<: *ledger
  command: [serve, --role, projector, --command-url, 'http://command:8080']

services:
  kurrentdb:
    image: kurrentplatform/kurrentdb:26.1
    environment:
      KURRENTDB_INSECURE: 'true'
      KURRENTDB_CLUSTER_SIZE: '1'
      KURRENTDB_TELEMETRY_OPTOUT: 'true'
    ports: ['127.0.0.1:2113:2113']
    volumes: ['kurrentdb:/var/lib/kurrentdb']

  kafka:
    image: apache/kafka:4.1.0
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,STACK://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,STACK://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,STACK:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: STACK
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1'
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, 'localhost:19092', --list]
      interval: 10s
      timeout: 20s
      retries: 12
    ports: ['127.0.0.1:9092:9092']
    volumes: ['kafka:/var/lib/kafka/data']

  command:
    <<: *ledger
    command: [serve, --role, command]
    volumes: ['command:/data']

  projector-1:
    <<: *projector
    ports: ['127.0.0.1:8080:8080']
    volumes: ['projector-1:/data']

  projector-2:
    <<: *projector
    ports: ['127.0.0.1:8081:8080']
    volumes: ['projector-2:/data']

volumes:
  kurrentdb:
  kafka:
  command:
  projector-1:
  projector-2:
