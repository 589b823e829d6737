{{- $release := include "orrery.name" . }}
{{- $copied := list }}
{{- range .Values.modules }}{{ if .image }}{{ $copied = append $copied . }}{{ end }}{{ end }}
{{- range $name, $_ := .Values.services }}
{{- $service := include "orrery.service" (list $ $name) | fromYaml }}
{{- $keepsFiles := and (eq $name "import-export") (not $.Values.files.s3.bucket) }}
{{- $selector := printf "%s\napp.kubernetes.io/component: %s" (include "orrery.selector" $) $name }}
{{- $settings := deepCopy $service.settings }}
{{- if $keepsFiles }}{{ $_ := set $settings "ORRERY_FILES_DIR" "/var/lib/orrery/files" }}{{ end }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $release }}-{{ $name }}
  labels:
    {{- include "orrery.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $name }}
spec:
  {{- if not $service.autoscaling.enabled }}
  replicas: {{ $service.replicas }}
  {{- end }}
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      {{- $selector | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (fromYaml $selector) $service.podLabels | toYaml | nindent 8 }}
      annotations:
        {{- merge (dict "checksum/secrets" (toJson $.Values.secrets | sha256sum)) $service.podAnnotations | toYaml | nindent 8 }}
    spec:
      serviceAccountName: {{ $.Values.serviceAccount.existing | default $release }}
      {{- include "orrery.podSecurity" $ | nindent 6 }}
      # A service ends itself 10 s after its timeout.
      terminationGracePeriodSeconds: {{ add $.Values.shutdown.delay $.Values.shutdown.timeout 15 }}
      nodeSelector: {{ toJson $service.nodeSelector }}
      tolerations: {{ toJson $service.tolerations }}
      {{- $affinity := $service.affinity }}
      {{- if and $keepsFiles (eq $.Values.files.accessMode "ReadWriteOnce") }}
      {{- $together := dict "topologyKey" "kubernetes.io/hostname" "labelSelector" (dict "matchLabels" (fromYaml $selector)) }}
      {{- $affinity = merge (dict "podAffinity" (dict "requiredDuringSchedulingIgnoredDuringExecution" (list $together))) $affinity }}
      {{- else }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- $selector | nindent 14 }}
      {{- end }}
      affinity: {{ toJson $affinity }}
      {{- with $copied }}
      initContainers:
        {{- range . }}
        - name: module-{{ .name }}
          image: {{ .image | quote }}
          command: [cp, -R, {{ printf "%s/." .path | quote }}, /copy]
          {{- include "orrery.containerSecurity" $ | nindent 10 }}
          resources:
            requests: { cpu: 50m, memory: 32Mi }
            limits: { memory: 128Mi }
          volumeMounts:
            - { name: module-{{ .name }}, mountPath: /copy }
        {{- end }}
      {{- end }}
      containers:
        - name: {{ $name }}
          image: {{ include "orrery.image" $ | quote }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          command: [node, bin/orrery.mjs]
          args: [serve, {{ $name }}]
          envFrom:
            - secretRef:
                name: {{ ternary $.Values.existingSecret (printf "%s-settings" $release) (empty $.Values.secrets) | quote }}
          {{- include "orrery.env" (list $ $settings) | nindent 10 }}
          ports:
            - { name: http, containerPort: 4400 }
            - { name: metrics, containerPort: 4500 }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            {{- toYaml $service.resources | nindent 12 }}
          {{- include "orrery.containerSecurity" $ | nindent 10 }}
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            {{- if $keepsFiles }}
            - { name: files, mountPath: /var/lib/orrery/files }
            {{- end }}
            {{- range $.Values.modules }}
            {{- if or .image .configMap }}
            - { name: module-{{ .name }}, mountPath: /app/modules/{{ .name }}, readOnly: true }
            {{- end }}
            {{- end }}
            {{- with $.Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: {{ $service.tmpSize }} }
        {{- if $keepsFiles }}
        - name: files
          persistentVolumeClaim:
            claimName: {{ $.Values.files.existingClaim | default (printf "%s-files" $release) }}
        {{- end }}
        {{- range $.Values.modules }}
        {{- if .image }}
        - { name: module-{{ .name }}, emptyDir: {} }
        {{- else if .configMap }}
        - { name: module-{{ .name }}, configMap: { name: {{ .configMap | quote }} } }
        {{- end }}
        {{- end }}
        {{- with $.Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
{{- end }}
