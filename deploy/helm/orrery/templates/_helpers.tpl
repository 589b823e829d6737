{{/* It leaves room for the longest suffix within a name's 63 characters. */}}
{{- define "orrery.name" -}}
{{- ternary .Release.Name (printf "orrery-%s" .Release.Name) (hasPrefix "orrery" .Release.Name) | trunc 42 | trimSuffix "-" -}}
{{- end -}}

{{- define "orrery.selector" -}}
app.kubernetes.io/name: orrery
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "orrery.labels" -}}
{{ include "orrery.selector" . }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ .Chart.Name }}-{{ .Chart.Version | replace "+" "_" }}
{{- end -}}

{{- define "orrery.image" -}}
{{ .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}
{{- end -}}

{{/* Takes the root and a service's name. Gives the defaults with that service's own values over them. */}}
{{- define "orrery.service" -}}
{{- $root := index . 0 -}}
{{- mergeOverwrite (deepCopy $root.Values.defaults) (deepCopy (get $root.Values.services (index . 1))) | toYaml -}}
{{- end -}}

{{/* Takes the root and "serviceMonitor" or "prometheusRule". */}}
{{- define "orrery.monitors" -}}
{{- $root := index . 0 -}}
{{- $wanted := toString (get $root.Values.monitoring (index . 1)) -}}
{{- if or (eq $wanted "true") (and (eq $wanted "auto") ($root.Capabilities.APIVersions.Has "monitoring.coreos.com/v1")) }}true{{ end -}}
{{- end -}}

{{- define "orrery.podSecurity" -}}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: 1000
  runAsGroup: 1000
  fsGroup: 1000
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: { type: RuntimeDefault }
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- end -}}

{{- define "orrery.containerSecurity" -}}
securityContext:
  runAsNonRoot: true
  runAsUser: 1000
  readOnlyRootFilesystem: true
  allowPrivilegeEscalation: false
  capabilities: { drop: [ALL] }
{{- end -}}

{{/* Takes the root and further settings. Gives a container's `env`. */}}
{{- define "orrery.env" -}}
{{- $root := index . 0 -}}
{{- $values := $root.Values -}}
{{- $env := dict
  "ORRERY_HOST" "0.0.0.0"
  "ORRERY_PORT" "4400"
  "ORRERY_METRICS_PORT" "4500"
  "ORRERY_SERVICE_URL" (printf "http://%s-{name}:4400" (include "orrery.name" $root))
  "ORRERY_BROKER" $values.broker
  "ORRERY_TOPIC_PREFIX" $values.topicPrefix
  "ORRERY_PAUSED" $values.paused
  "ORRERY_SHUTDOWN_DELAY" $values.shutdown.delay
  "ORRERY_SHUTDOWN_TIMEOUT" $values.shutdown.timeout
  "ORRERY_SESSION_PREFIX" $values.sessionPrefix
  "ORRERY_S3_BUCKET" $values.files.s3.bucket
  "ORRERY_S3_ENDPOINT" $values.files.s3.endpoint
  "ORRERY_S3_REGION" $values.files.s3.region
-}}
{{- with $values.colour }}
  {{- $_ := set $env "ORRERY_CACHE_PREFIX" (printf "%s-%s" $values.topicPrefix .) }}
{{- end }}
{{- with $values.ingress.host }}
  {{- $_ := set $env "ORRERY_TRUSTED_PROXIES" (join "," $values.ingress.trustedProxies) }}
  {{- if $values.ingress.tlsSecret }}
    {{- $_ := set $env "ORRERY_PUBLIC_URL" (printf "https://%s" .) }}
  {{- end }}
{{- end }}
{{- $paths := list }}
{{- range $values.modules }}
  {{- $paths = append $paths (ternary (printf "/app/modules/%s" .name) .path (or (hasKey . "image") (hasKey . "configMap"))) }}
{{- end }}
{{- $_ := set $env "ORRERY_MODULES" (join "," $paths) -}}
env:
  {{- range $name, $value := mergeOverwrite $env $values.settings (index . 1) }}
  {{- /* toString would write a large number as 1e+06. */}}
  {{- $text := ternary $value (toJson $value) (kindIs "string" $value) }}
  {{- if $text }}
  - name: {{ $name }}
    value: {{ $text | replace "$" "$$" | quote }}
  {{- end }}
  {{- end }}
  {{- with $values.extraEnv }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- end -}}
