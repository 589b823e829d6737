# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a group is behind by production, by age, or for want of a member
    interval: 1m
    input_series:
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="busy", outcome="success"}
        values: 0+100x30
      - series: orrery_consumer_ready_messages{job="orrery", messaging_system="kafka", messaging_destination_name="busy", messaging_consumer_group_name="billing"}
        values: 900x30
      - series: orrery_consumer_inflight_messages{job="orrery", messaging_system="kafka", messaging_destination_name="busy", messaging_consumer_group_name="billing"}
        values: 9x30
      - series: messaging_client_sent_messages_total{job="shop", messaging_system="kafka", messaging_destination_name="fine", outcome="success"}
        values: 0+100x30
      - series: orrery_consumer_ready_messages{job="orrery", messaging_system="kafka", messaging_destination_name="fine", messaging_consumer_group_name="billing"}
        values: 400x30
      - series: orrery_consumer_inflight_messages{job="orrery", messaging_system="kafka", messaging_destination_name="fine", messaging_consumer_group_name="billing"}
        values: 9x30
      - series: orrery_consumer_ready_messages{job="orrery", messaging_system="kafka", messaging_destination_name="old", messaging_consumer_group_name="billing"}
        values: 3x30
      - series: orrery_consumer_inflight_messages{job="orrery", messaging_system="kafka", messaging_destination_name="old", messaging_consumer_group_name="billing"}
        values: 1x30
      - series: orrery_consumer_oldest_ready_age_seconds{job="orrery", messaging_system="kafka", messaging_destination_name="old", messaging_consumer_group_name="billing"}
        values: 400x30
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="left", outcome="success"}
        values: 0+100x30
      - series: orrery_consumer_ready_messages{job="orrery", messaging_system="kafka", messaging_destination_name="left", messaging_consumer_group_name="billing"}
        values: 7x30
      - series: orrery_consumer_ready_messages{job="orrery", messaging_system="kafka", messaging_destination_name="empty", messaging_consumer_group_name="billing"}
        values: 0x30
    alert_rule_test:
      - { eval_time: 4m, alertname: OrreryConsumerBehind, exp_alerts: [] }
      - eval_time: 20m
        alertname: OrreryConsumerBehind
        exp_alerts:
          - exp_labels:
              {
                job: orrery,
                messaging_system: kafka,
                messaging_destination_name: busy,
                messaging_consumer_group_name: billing,
                severity: critical,
              }
            exp_annotations:
              summary: billing is 900 messages behind on busy
              runbook: &OrreryConsumerBehind Start the group's service if it has no member. If it retries, mend the error in its log. Otherwise add replicas.
          - exp_labels:
              {
                job: orrery,
                messaging_system: kafka,
                messaging_destination_name: old,
                messaging_consumer_group_name: billing,
                severity: critical,
              }
            exp_annotations:
              summary: billing is 3 messages behind on old
              runbook: *OrreryConsumerBehind
          - exp_labels:
              {
                job: orrery,
                messaging_system: kafka,
                messaging_destination_name: left,
                messaging_consumer_group_name: billing,
                severity: critical,
              }
            exp_annotations:
              summary: billing is 7 messages behind on left
              runbook: *OrreryConsumerBehind

  - name: a paused deployment is not behind
    interval: 1m
    input_series:
      - series: orrery_consumer_ready_messages{job="orrery", messaging_system="kafka", messaging_destination_name="left", messaging_consumer_group_name="billing"}
        values: 7x30
      - series: orrery_paused{job="orrery"}
        values: 1x30
    alert_rule_test:
      - { eval_time: 20m, alertname: OrreryConsumerBehind, exp_alerts: [] }

  - name: a group is slow, or hangs on one message
    interval: 1m
    input_series:
      - series: messaging_process_duration_seconds_bucket{job="orrery", messaging_system="kafka", messaging_destination_name="slow", messaging_consumer_group_name="billing", le="10"}
        values: 0x30
      - series: messaging_process_duration_seconds_bucket{job="orrery", messaging_system="kafka", messaging_destination_name="slow", messaging_consumer_group_name="billing", le="60"}
        values: 0+10x30
      - series: messaging_process_duration_seconds_bucket{job="orrery", messaging_system="kafka", messaging_destination_name="slow", messaging_consumer_group_name="billing", le="+Inf"}
        values: 0+10x30
      - series: messaging_process_duration_seconds_bucket{job="orrery", messaging_system="kafka", messaging_destination_name="quick", messaging_consumer_group_name="billing", le="1"}
        values: 0+10x30
      - series: messaging_process_duration_seconds_bucket{job="orrery", messaging_system="kafka", messaging_destination_name="quick", messaging_consumer_group_name="billing", le="+Inf"}
        values: 0+10x30
      - series: orrery_consumer_oldest_unacknowledged_age_seconds{job="orrery", messaging_system="kafka", messaging_destination_name="hung", messaging_consumer_group_name="billing"}
        values: 600x30
    alert_rule_test:
      - eval_time: 20m
        alertname: OrreryConsumerSlow
        exp_alerts:
          - exp_labels:
              {
                job: orrery,
                messaging_destination_name: slow,
                messaging_consumer_group_name: billing,
                severity: warning,
              }
            exp_annotations:
              summary: billing takes 59.5s over messages of slow
              runbook: &OrreryConsumerSlow Open a slow "process" span of the topic, and see which statement or call takes the time.
          - exp_labels:
              {
                job: orrery,
                messaging_destination_name: hung,
                messaging_consumer_group_name: billing,
                severity: warning,
              }
            exp_annotations:
              summary: billing takes 10m 0s over messages of hung
              runbook: *OrreryConsumerSlow

  - name: a busy topic falls silent, unless the other colour has taken it over
    interval: 1m
    input_series:
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="trade", outcome="success"}
        values: 0+600x70 42000x30
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="rare", outcome="success"}
        values: 0+1x70 70x30
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="moved", outcome="success"}
        values: 0+600x70 42000x30
      - series: messaging_client_sent_messages_total{job="orrery-green", messaging_system="kafka", messaging_destination_name="moved", outcome="success"}
        values: 0x70 0+600x30
    alert_rule_test:
      - { eval_time: 70m, alertname: OrreryTrafficStopped, exp_alerts: [] }
      - eval_time: 86m
        alertname: OrreryTrafficStopped
        exp_alerts:
          - exp_labels: { job: orrery, messaging_destination_name: trade, severity: warning }
            exp_annotations:
              summary: Nothing is sent to trade, which had 9 messages a second
              runbook: If the outbox grows, mend the broker. If requests have stopped too, look at the Ingress and the callers.

  - name: a topic surges
    interval: 1m
    input_series:
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="trade", outcome="success"}
        values: 0+600x90 60000+6000x30
      - series: messaging_client_sent_messages_total{job="orrery", messaging_system="kafka", messaging_destination_name="steady", outcome="success"}
        values: 0+6000x120
    alert_rule_test:
      - { eval_time: 90m, alertname: OrreryTrafficSurging, exp_alerts: [] }
      - eval_time: 108m
        alertname: OrreryTrafficSurging
        exp_alerts:
          - exp_labels: { job: orrery, messaging_destination_name: trade, severity: warning }
            exp_annotations:
              summary: trade gets 100 messages a second, over five times its usual rate
              runbook: Look for an import, or a caller or workflow in a loop. Check that the topic's groups keep up.

  - name: a dead letter is told for a while, even as the first sample of its series
    interval: 1m
    input_series:
      - series: orrery_consumer_dead_letters_total{job="orrery", messaging_system="kafka", messaging_destination_name="trade", messaging_consumer_group_name="billing"}
        values: 0x20 1x40
      - series: orrery_consumer_dead_letters_total{job="orrery", messaging_system="kafka", messaging_destination_name="new", messaging_consumer_group_name="billing"}
        values: _x21 1x40
    alert_rule_test:
      - { eval_time: 19m, alertname: OrreryDeadLetters, exp_alerts: [] }
      - eval_time: 23m
        alertname: OrreryDeadLetters
        exp_alerts:
          - exp_labels:
              {
                job: orrery,
                messaging_destination_name: trade,
                messaging_consumer_group_name: billing,
                severity: warning,
              }
            exp_annotations:
              summary: billing gave up on messages of trade
              runbook: &OrreryDeadLetters Read the error with "orrery dlq list --all-tenants", mend its cause, then run "orrery dlq redrive".
          - exp_labels:
              {
                job: orrery,
                messaging_destination_name: new,
                messaging_consumer_group_name: billing,
                severity: warning,
              }
            exp_annotations:
              summary: billing gave up on messages of new
              runbook: *OrreryDeadLetters
      - { eval_time: 50m, alertname: OrreryDeadLetters, exp_alerts: [] }

  - name: events stay in an outbox
    interval: 1m
    input_series:
      - series: orrery_outbox_oldest_pending_age_seconds{job="orrery", outbox="data", channel="biz"}
        values: 0x5 60+60x10
    alert_rule_test:
      - { eval_time: 6m, alertname: OrreryOutboxStuck, exp_alerts: [] }
      - eval_time: 10m
        alertname: OrreryOutboxStuck
        exp_alerts:
          - exp_labels: { job: orrery, outbox: data, channel: biz, severity: critical }
            exp_annotations:
              summary: Events have waited 5m 0s in the outbox of data
              runbook: Nothing is lost. Run "orrery doctor", and search the log for "Events wait in the outbox".

  - name: a broker is away
    interval: 1m
    input_series:
      - series: orrery_broker_connected{job="orrery", messaging_system="kafka"}
        values: 1x5 0x10
    alert_rule_test:
      - { eval_time: 6m, alertname: OrreryBrokerDisconnected, exp_alerts: [] }
      - eval_time: 10m
        alertname: OrreryBrokerDisconnected
        exp_alerts:
          - exp_labels: { job: orrery, messaging_system: kafka, severity: warning }
            exp_annotations:
              summary: A service cannot reach kafka
              runbook: Writes go on, and workflows and jobs wait. "orrery doctor" gives the broker's error.

  - name: server errors count, and refusals and probes do not
    interval: 1m
    input_series:
      - series: http_server_request_duration_seconds_count{job="orrery", service="data", http_route="/a", http_response_status_code="200"}
        values: 0+90x20
      - series: http_server_request_duration_seconds_count{job="orrery", service="data", http_route="/a", http_response_status_code="500"}
        values: 0+10x20
      - series: http_server_request_duration_seconds_count{job="orrery", service="auth", http_route="/a", http_response_status_code="401"}
        values: 0+50x20
      - series: http_server_request_duration_seconds_count{job="orrery", service="auth", http_route="/readyz", http_response_status_code="503"}
        values: 0+50x20
    alert_rule_test:
      - eval_time: 15m
        alertname: OrreryErrorRate
        exp_alerts:
          - exp_labels: { job: orrery, service: data, severity: critical }
            exp_annotations:
              summary: data fails 10% of its requests
              runbook: A 503 means that a dependency is away, so run "orrery doctor". For a 500, read the log, and roll back a new release.

  - name: a data source is away when no replica of the service reaches it
    interval: 1m
    input_series:
      - series: orrery_data_source_up{job="orrery", instance="a", data_source="east"}
        values: 0x15
      - series: orrery_data_source_up{job="orrery", instance="b", data_source="east"}
        values: 1x5 0x10
    alert_rule_test:
      - { eval_time: 6m, alertname: OrreryDataSourceDown, exp_alerts: [] }
      - eval_time: 10m
        alertname: OrreryDataSourceDown
        exp_alerts:
          - exp_labels: { job: orrery, data_source: east, severity: critical }
            exp_annotations:
              summary: The data source east does not answer
              runbook: Its records get 503, and the others work. Run "orrery doctor", then restart it or promote a replica.

  - name: a service is down when its last replica fails or vanishes
    interval: 1m
    input_series:
      - series: up{job="orrery", service="data", instance="a"}
        values: 1x5 0x10
      - series: up{job="orrery", service="auth", instance="a"}
        values: 1x5 stale
      - series: up{job="orrery", service="gateway", instance="a"}
        values: 1x5 0x10
      - series: up{job="orrery", service="gateway", instance="b"}
        values: 1x15
    alert_rule_test:
      - { eval_time: 6m, alertname: OrreryServiceDown, exp_alerts: [] }
      - eval_time: 10m
        alertname: OrreryServiceDown
        exp_alerts:
          - exp_labels: { job: orrery, service: data, severity: critical }
            exp_annotations:
              summary: No replica of data answers
              runbook: &OrreryServiceDown Read the last log of its pods. A wrong setting or an unusable database is named on the last line.
          - exp_labels: { job: orrery, service: auth, severity: critical }
            exp_annotations:
              summary: No replica of auth answers
              runbook: *OrreryServiceDown
