# The six services with the expenses example, on one machine. See docs/deployment.md.
name: orrery

x-settings: &settings
  ORRERY_SECRET: ${ORRERY_SECRET:?Set it, for example to the output of openssl rand -hex 32}
  ORRERY_ADMIN_PASSWORD: ${ORRERY_ADMIN_PASSWORD:?Set the first password of admin}
  ORRERY_DATABASE_URL: postgres://orrery:${POSTGRES_PASSWORD:-orrery}@postgres/orrery
  ORRERY_REDIS_URL: redis://redis:6379
  ORRERY_SERVICE_URL: http://{name}:4400
  ORRERY_MODULES: examples/expenses
  ORRERY_BROKER: ${ORRERY_BROKER:-embedded}
  ORRERY_KAFKA_BROKERS: kafka:9092
  ORRERY_RABBITMQ_URL: amqp://orrery:${RABBITMQ_PASSWORD:-orrery}@rabbitmq:5672
  ORRERY_RABBITMQ_MANAGEMENT_URL: http://rabbitmq:15672
  ORRERY_ROCKETMQ_ENDPOINTS: rocketmq:8081
  ORRERY_ROCKETMQ_NAMESERVERS: rocketmq-namesrv:9876
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}

x-service: &service
  build: { context: ., dockerfile: deploy/Dockerfile }
  environment: *settings
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  # Not a tmpfs, which would hold uploads in memory.
  volumes: [/tmp]
  stop_grace_period: 40s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - --eval
      - fetch('http://127.0.0.1:4400/readyz').then(({ ok }) => process.exit(Number(!ok)))
    interval: 10s
    start_period: 60s

services:
  gateway:
    <<: *service
    command: [serve, gateway]
    ports: ['127.0.0.1:4400:4400']
  metadata: { <<: *service, command: [serve, metadata] }
  data: { <<: *service, command: [serve, data] }
  actions: { <<: *service, command: [serve, actions] }
  auth: { <<: *service, command: [serve, auth] }
  import-export:
    <<: *service
    command: [serve, import-export]
    volumes: [/tmp, 'files:/var/lib/orrery/files']

  # Runs once, and signs in with ORRERY_ADMIN_PASSWORD.
  apply:
    build: { context: ., dockerfile: deploy/Dockerfile }
    command: [apply, examples/expenses, --url, 'http://gateway:4400']
    environment: *settings
    depends_on:
      gateway: { condition: service_healthy }
      metadata: { condition: service_healthy }
      data: { condition: service_healthy }
      auth: { condition: service_healthy }

  postgres:
    image: postgres:18
    command: [postgres, -c, max_connections=200]
    restart: unless-stopped
    environment:
      POSTGRES_USER: orrery
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-orrery}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, orrery]
      interval: 3s
      retries: 20

  redis:
    image: redis:7
    command: [redis-server, --appendonly, 'yes']
    restart: unless-stopped
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 3s
      retries: 20

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ['127.0.0.1:9090:9090']
    volumes: ['./deploy/prometheus:/etc/prometheus:ro', 'prometheus:/prometheus']

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ['127.0.0.1:3000:3000']
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${ORRERY_ADMIN_PASSWORD}
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro

  kafka:
    profiles: [kafka]
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ['kafka:/var/lib/kafka/data']

  rabbitmq:
    profiles: [rabbitmq]
    image: rabbitmq:4-management
    # Its data lies under the host's name.
    hostname: rabbitmq
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: orrery
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:-orrery}
    volumes: ['rabbitmq:/var/lib/rabbitmq']

  rocketmq-namesrv:
    profiles: [rocketmq]
    image: apache/rocketmq:5.3.2
    command: [sh, mqnamesrv]
    restart: unless-stopped

  rocketmq:
    profiles: [rocketmq]
    image: apache/rocketmq:5.3.2
    command: [sh, mqbroker, -n, 'rocketmq-namesrv:9876', --enable-proxy]
    restart: unless-stopped
    depends_on: [rocketmq-namesrv]
    # The home itself, since a volume on its `store` would belong to root.
    volumes: ['rocketmq:/home/rocketmq']

volumes:
  files: {}
  kafka: {}
  postgres: {}
  prometheus: {}
  rabbitmq: {}
  redis: {}
  rocketmq: {}
