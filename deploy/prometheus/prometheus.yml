# For docker-compose.yml. The dashboards and alerts need two labels on each target: `job` names the
# deployment, and `service` the service.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: orrery
    honor_labels: true
    static_configs:
      - { targets: ['gateway:4500'], labels: { service: gateway } }
      - { targets: ['metadata:4500'], labels: { service: metadata } }
      - { targets: ['data:4500'], labels: { service: data } }
      - { targets: ['actions:4500'], labels: { service: actions } }
      - { targets: ['import-export:4500'], labels: { service: import-export } }
      - { targets: ['auth:4500'], labels: { service: auth } }
