{{- with .Values.secrets }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "orrery.name" $ }}-settings
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
stringData: {{ toJson . }}
{{- end }}
