# Put ORRERY_RABBITMQ_URL in the Secret, as amqp://user:password@rabbitmq:5672.
broker: rabbitmq
settings:
  # For the backlog figures. It signs in as the same user.
  ORRERY_RABBITMQ_MANAGEMENT_URL: http://rabbitmq:15672
