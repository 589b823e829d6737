apiVersion: v2
name: orrery
description: A model-driven business platform, as six services
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: '>=1.27.0-0'
