{{- if .Values.migration.enabled }}
{{- $name := printf "%s-migrate" (include "orrery.name" .) }}
{{- with .Values.secrets }}
# A hook runs before the release's own Secret exists or is updated.
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name }}
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-weight: '-1'
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
stringData: {{ toJson . }}
{{- end }}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: {{ $name }}
  labels:
    {{- include "orrery.labels" . | nindent 4 }}
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  backoffLimit: 2
  activeDeadlineSeconds: {{ .Values.migration.timeout }}
  template:
    metadata:
      labels:
        {{- /* A database's network policy may admit pods by these labels. */}}
        {{- $selector := set (include "orrery.selector" . | fromYaml) "app.kubernetes.io/component" "migrate" }}
        {{- merge $selector .Values.defaults.podLabels | toYaml | nindent 8 }}
    spec:
      restartPolicy: Never
      {{- with .Values.serviceAccount.existing }}
      serviceAccountName: {{ . }}
      {{- end }}
      {{- include "orrery.podSecurity" . | nindent 6 }}
      nodeSelector: {{ toJson .Values.defaults.nodeSelector }}
      tolerations: {{ toJson .Values.defaults.tolerations }}
      containers:
        - name: migrate
          image: {{ include "orrery.image" . | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          command: [node, bin/orrery.mjs]
          args: [migrate]
          envFrom:
            - secretRef:
                name: {{ ternary .Values.existingSecret $name (empty .Values.secrets) | quote }}
          {{- include "orrery.env" (list . dict) | nindent 10 }}
          resources:
            {{- toYaml .Values.defaults.resources | nindent 12 }}
          {{- include "orrery.containerSecurity" . | nindent 10 }}
          volumeMounts: {{ toJson .Values.extraVolumeMounts }}
      volumes: {{ toJson .Values.extraVolumes }}
{{- end }}
