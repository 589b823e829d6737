# With ACLs, put ORRERY_ROCKETMQ_ACCESS_KEY and ORRERY_ROCKETMQ_ACCESS_SECRET in the Secret.
broker: rocketmq
settings:
  ORRERY_ROCKETMQ_ENDPOINTS: rocketmq-proxy:8081
  ORRERY_ROCKETMQ_NAMESERVERS: rocketmq-nameserver:9876
