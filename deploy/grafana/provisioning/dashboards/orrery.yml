apiVersion: 1
providers:
  - name: orrery
    folder: Orrery
    type: file
    options: { path: /etc/grafana/dashboards }
