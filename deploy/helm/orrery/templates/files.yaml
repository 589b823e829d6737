{{- with .Values.files }}
{{- if not (or .s3.bucket .existingClaim) }}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: {{ include "orrery.name" $ }}-files
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
  annotations:
    # Records refer to these files, and the database outlives the release too.
    helm.sh/resource-policy: keep
spec:
  accessModes: [{{ .accessMode }}]
  {{- with .storageClass }}
  storageClassName: {{ . | quote }}
  {{- end }}
  resources:
    requests: { storage: {{ .size }} }
{{- end }}
{{- end }}
