secrets:
  {
    ORRERY_SECRET: 'a "secret": {{ 1 }}',
    ORRERY_DATABASE_URL: 'postgres://db/orrery',
    ORRERY_ADMIN_PASSWORD: '123',
  }
image: { repository: registry.example/orrery, tag: '1.2', pullSecrets: [registry] }
settings: { ORRERY_BODY_LIMIT: 16000000, ORRERY_CREATE_TOPOLOGY: false }
extraEnv:
  [{ name: OTEL_EXPORTER_OTLP_HEADERS, valueFrom: { secretKeyRef: { name: otel, key: headers } } }]
extraVolumes: [{ name: ca, secret: { secretName: kafka-ca } }]
extraVolumeMounts: [{ name: ca, mountPath: /etc/kafka, readOnly: true }]
modules:
  - { name: base, path: /app/base }
  - { name: sales, image: 'registry.example/sales:3', path: /module }
  - { name: stock, configMap: stock-3 }
colour: green
paused: true
files: { s3: { bucket: files, endpoint: 'https://s3.example' } }
defaults:
  {
    podLabels: { team: erp },
    nodeSelector: { pool: apps },
    tolerations: [{ key: apps, operator: Exists }],
  }
services:
  auth:
    {
      autoscaling: { enabled: false },
      replicas: 3,
      maxUnavailable: 50%,
      settings: { ORRERY_CREATE_TOPOLOGY: true },
    }
ingress: { enabled: true, host: erp.example, tlsSecret: erp-tls, service: orrery-blue-gateway }
networkPolicy:
  gatewayFrom: [{ namespaceSelector: { matchLabels: { name: ingress } } }]
  egress: [{ ports: [{ port: 5432 }] }]
monitoring: { labels: { release: prometheus }, runbookUrl: 'https://docs.example/runbooks' }
