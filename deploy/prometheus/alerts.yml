# `job=~"orrery.*"` selects a deployment; the Helm chart puts the release's own name in its place. What is sent
# and consumed is summed over every job, because your own services take part too. docs/runbooks.md has more on each.
groups:
  - name: orrery-messaging
    rules:
      # Three ways to be behind: more waits than the topic got in five minutes; the oldest message is
      # older than that; or the group has no member and its backlog does not shrink.
      - alert: OrreryConsumerBehind
        expr: |
          max by (job, messaging_system, messaging_destination_name, messaging_consumer_group_name) (
            (
              orrery_consumer_ready_messages{job=~"orrery.*"}
                > on (messaging_system, messaging_destination_name) group_left ()
              sum by (messaging_system, messaging_destination_name) (
                increase(messaging_client_sent_messages_total{outcome="success"}[5m])
              )
            ) or (
              orrery_consumer_ready_messages{job=~"orrery.*"} > 0
                and orrery_consumer_oldest_ready_age_seconds > 300
            ) or (
              orrery_consumer_ready_messages{job=~"orrery.*"} > 0
                and resets(orrery_consumer_ready_messages[1m]) == 0
                unless on (messaging_system, messaging_destination_name, messaging_consumer_group_name)
              orrery_consumer_inflight_messages
            )
          ) unless on (job) min by (job) (orrery_paused) == 1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.messaging_consumer_group_name }} is {{ $value }} messages behind on {{ $labels.messaging_destination_name }}'
          runbook: Start the group's service if it has no member. If it retries, mend the error in its log. Otherwise add replicas.

      - alert: OrreryConsumerSlow
        expr: |
          histogram_quantile(0.99, sum by (job, messaging_destination_name, messaging_consumer_group_name, le) (
            rate(messaging_process_duration_seconds_bucket{job=~"orrery.*", messaging_consumer_group_name!~"|import-export.jobs"}[5m])
          )) > 10
          or max by (job, messaging_destination_name, messaging_consumer_group_name) (
            orrery_consumer_oldest_unacknowledged_age_seconds{job=~"orrery.*", messaging_consumer_group_name!="import-export.jobs"}
          ) > 300
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.messaging_consumer_group_name }} takes {{ $value | humanizeDuration }} over messages of {{ $labels.messaging_destination_name }}'
          runbook: Open a slow "process" span of the topic, and see which statement or call takes the time.

      - alert: OrreryTrafficStopped
        expr: |
          sum by (job, messaging_destination_name) (rate(messaging_client_sent_messages_total{job=~"orrery.*", outcome="success"}[1h] offset 10m)) > 1
          unless on (messaging_destination_name)
          sum by (messaging_destination_name) (rate(messaging_client_sent_messages_total{outcome="success"}[10m])) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Nothing is sent to {{ $labels.messaging_destination_name }}, which had {{ $value | humanize }} messages a second
          runbook: If the outbox grows, mend the broker. If requests have stopped too, look at the Ingress and the callers.

      - alert: OrreryTrafficSurging
        expr: |
          sum by (job, messaging_destination_name) (rate(messaging_client_sent_messages_total{job=~"orrery.*", outcome="success"}[5m])) > 50
            > on (messaging_destination_name) group_left ()
          5 * sum by (messaging_destination_name) (rate(messaging_client_sent_messages_total{outcome="success"}[1h] offset 20m))
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.messaging_destination_name }} gets {{ $value | humanize }} messages a second, over five times its usual rate'
          runbook: Look for an import, or a caller or workflow in a loop. Check that the topic's groups keep up.

      # The second part sees a series whose first sample already counts a dead letter.
      - alert: OrreryDeadLetters
        expr: |
          sum by (job, messaging_destination_name, messaging_consumer_group_name) (
            increase(orrery_consumer_dead_letters_total{job=~"orrery.*"}[15m]) > 0
            or (orrery_consumer_dead_letters_total{job=~"orrery.*"} > 0 unless orrery_consumer_dead_letters_total offset 15m)
          )
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.messaging_consumer_group_name }} gave up on messages of {{ $labels.messaging_destination_name }}'
          runbook: Read the error with "orrery dlq list --all-tenants", mend its cause, then run "orrery dlq redrive".

      - alert: OrreryOutboxStuck
        expr: max by (job, outbox, channel) (orrery_outbox_oldest_pending_age_seconds{job=~"orrery.*"}) > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Events have waited {{ $value | humanizeDuration }} in the outbox of {{ $labels.outbox }}
          runbook: Nothing is lost. Run "orrery doctor", and search the log for "Events wait in the outbox".

      - alert: OrreryBrokerDisconnected
        expr: min by (job, messaging_system) (orrery_broker_connected{job=~"orrery.*"}) == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: A service cannot reach {{ $labels.messaging_system }}
          runbook: Writes go on, and workflows and jobs wait. "orrery doctor" gives the broker's error.

  - name: orrery-services
    rules:
      - alert: OrreryErrorRate
        expr: |
          sum by (job, service) (rate(http_server_request_duration_seconds_count{job=~"orrery.*", http_route!~"/(health|ready)z", http_response_status_code=~"5.."}[5m]))
            /
          sum by (job, service) (rate(http_server_request_duration_seconds_count{job=~"orrery.*", http_route!~"/(health|ready)z"}[5m]))
            > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.service }} fails {{ $value | humanizePercentage }} of its requests'
          runbook: A 503 means that a dependency is away, so run "orrery doctor". For a 500, read the log, and roll back a new release.

      - alert: OrreryDataSourceDown
        expr: max by (job, data_source) (orrery_data_source_up{job=~"orrery.*"}) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: The data source {{ $labels.data_source }} does not answer
          runbook: Its records get 503, and the others work. Run "orrery doctor", then restart it or promote a replica.

      # A pod that is gone has no `up` at all, so the service is looked for in the last hour.
      - alert: OrreryServiceDown
        expr: |
          group by (job, service) (max_over_time(up{job=~"orrery.*"}[1h]))
            unless on (job, service) up == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica of {{ $labels.service }} answers
          runbook: Read the last log of its pods. A wrong setting or an unusable database is named on the last line.
