{{- $release := include "orrery.name" . }}
{{- range $name, $_ := .Values.services }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ $release }}-{{ $name }}
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $name }}
spec:
  selector:
    {{- include "orrery.selector" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $name }}
  ports:
    - { name: http, port: 4400, targetPort: http }
    - { name: metrics, port: 4500, targetPort: metrics }
{{- end }}
