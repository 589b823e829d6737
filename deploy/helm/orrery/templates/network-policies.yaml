{{- $release := include "orrery.name" . }}
{{- with .Values.networkPolicy }}
{{- if .enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $release }}
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchLabels:
      {{- include "orrery.selector" $ | nindent 6 }}
  policyTypes: [Ingress{{ if .egress }}, Egress{{ end }}]
  ingress:
    - ports: [{ port: 4400 }]
      from:
        - podSelector:
            matchLabels:
              {{- include "orrery.selector" $ | nindent 14 }}
    {{- with .metricsFrom }}
    - ports: [{ port: 4500 }]
      from: {{ toJson . }}
    {{- end }}
  {{- with .egress }}
  egress:
    - to:
        - podSelector:
            matchLabels:
              {{- include "orrery.selector" $ | nindent 14 }}
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    {{- toYaml . | nindent 4 }}
  {{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $release }}-gateway
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchLabels:
      {{- include "orrery.selector" $ | nindent 6 }}
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: 4400 }]
      {{- with .gatewayFrom }}
      from: {{ toJson . }}
      {{- end }}
{{- end }}
{{- end }}
