{{- $release := include "orrery.name" . }}
{{- $labels := merge (include "orrery.labels" . | fromYaml) .Values.monitoring.labels }}
{{- if include "orrery.monitors" (list . "serviceMonitor") }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ $release }}
  labels:
    {{- toYaml $labels | nindent 4 }}
spec:
  selector:
    matchLabels:
      {{- include "orrery.selector" . | nindent 6 }}
  endpoints:
    - port: metrics
      interval: {{ .Values.monitoring.interval }}
      honorLabels: true
      relabelings:
        - { targetLabel: job, replacement: {{ printf "%s/%s" $release .Release.Namespace }} }
        - { targetLabel: service, sourceLabels: [__meta_kubernetes_service_label_app_kubernetes_io_component] }
{{- end }}
{{- if include "orrery.monitors" (list . "prometheusRule") }}
{{- $rules := .Files.Get "files/alerts.yml" | replace `job=~"orrery.*"` (printf `job="%s/%s"` $release .Release.Namespace) | fromYaml }}
{{- with $url := .Values.monitoring.runbookUrl }}
{{- range $rules.groups }}
{{- range .rules }}
{{- $_ := set .annotations "runbook_url" (printf "%s#%s" $url (lower .alert)) }}
{{- end }}
{{- end }}
{{- end }}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ $release }}
  labels:
    {{- toYaml $labels | nindent 4 }}
spec:
  {{- toYaml $rules | nindent 2 }}
{{- end }}
{{- if .Values.monitoring.dashboards.enabled }}
{{- range $path, $_ := .Files.Glob "files/dashboards/*.json" }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ $release }}-dashboard-{{ base $path | trimSuffix ".json" }}
  labels:
    {{- merge (include "orrery.labels" $ | fromYaml) $.Values.monitoring.dashboards.labels | toYaml | nindent 4 }}
data:
  orrery-{{ base $path }}: {{ $.Files.Get $path | fromJson | toJson | quote }}
{{- end }}
{{- end }}
