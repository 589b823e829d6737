image:
  # Build it from deploy/Dockerfile, and push it to your registry.
  repository: orrery
  # The chart's appVersion by default.
  tag: ''
  pullPolicy: IfNotPresent
  pullSecrets: []

# A Secret whose keys become environment variables. It needs ORRERY_SECRET, ORRERY_DATABASE_URL and
# ORRERY_ADMIN_PASSWORD, and takes any other setting, such as ORRERY_REDIS_URL.
existingSecret: orrery
# Or give those keys here, and the chart makes the Secret.
secrets: {}

# embedded, kafka, rabbitmq or rocketmq. See values-BROKER.yaml.
broker: embedded
topicPrefix: orrery

# Further ORRERY_* and OTEL_* variables, for every service.
settings: {}
# In Kubernetes's own form, for `valueFrom`.
extraEnv: []
# For certificates, for example.
extraVolumes: []
extraVolumeMounts: []

# Modules whose code the services load. Each comes from one place:
#   - { name: sales, path: /app/modules/sales }                       in the image itself
#   - { name: sales, image: registry/sales:3, path: /module }         copied from an image that has `cp`
#   - { name: sales, configMap: sales-3 }                             a module without subfolders
modules: []

# Blue and green are two releases. A colour gets caches of its own, and shares the sessions.
colour: ''
sessionPrefix: orrery
# Stops this release's consumers and timers.
paused: false

# Uploads and exports go to S3 if a bucket is named, and otherwise to a volume.
files:
  s3: { bucket: '', endpoint: '', region: '' }
  existingClaim: ''
  # With ReadWriteOnce, the replicas of import-export are kept on one node.
  accessMode: ReadWriteOnce
  storageClass: ''
  size: 20Gi

shutdown:
  # Seconds for endpoints and load balancers to notice that a pod is leaving.
  delay: 5
  timeout: 25

# What each service gets, unless it says otherwise under `services`.
defaults:
  # Used only without autoscaling.
  replicas: 2
  autoscaling: { enabled: true, minReplicas: 2, maxReplicas: 4, cpuPercent: 75 }
  maxUnavailable: 1
  resources:
    requests: { cpu: 250m, memory: 256Mi }
    limits: { memory: 768Mi }
  tmpSize: 256Mi
  settings: {}
  podAnnotations: {}
  podLabels: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

services:
  gateway:
    autoscaling: { maxReplicas: 8 }
  metadata: {}
  data:
    autoscaling: { maxReplicas: 8 }
    resources:
      requests: { cpu: 500m, memory: 384Mi }
      limits: { memory: 1Gi }
  actions: {}
  import-export:
    tmpSize: 4Gi
    resources:
      requests: { memory: 512Mi }
      limits: { memory: 2Gi }
  auth: {}

# Runs `orrery migrate` before an install or an upgrade.
migration:
  enabled: true
  timeout: 1800

serviceAccount:
  # One that exists already. By default the chart makes one.
  existing: ''
  annotations: {}

ingress:
  enabled: false
  className: nginx
  host: ''
  tlsSecret: ''
  # Another release's gateway Service, to switch colours.
  service: ''
  # The addresses of the Ingress controller, whose X-Forwarded-* headers are believed.
  trustedProxies: [uniquelocal]
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 256m
    nginx.ingress.kubernetes.io/proxy-request-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-read-timeout: '3660'

networkPolicy:
  enabled: true
  # Peers that may reach the gateway; anybody if empty. Only this release reaches the other services.
  gatewayFrom: []
  metricsFrom:
    - namespaceSelector: {}
  # If given, pods reach only each other, DNS and what these egress rules allow.
  egress: []

monitoring:
  # `auto` makes these two where the Prometheus Operator is installed.
  serviceMonitor: auto
  prometheusRule: auto
  # Whatever your Prometheus selects them by, such as `release: kube-prometheus-stack`.
  labels: {}
  interval: 15s
  # Where you publish docs/runbooks.md, for each alert's runbook_url.
  runbookUrl: ''
  # ConfigMaps that Grafana's sidecar loads. With two colours, turn them on in one.
  dashboards:
    enabled: true
    labels: { grafana_dashboard: '1' }
