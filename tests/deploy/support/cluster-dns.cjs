// Stands in for a cluster's DNS: CLUSTER_HOSTS maps each Service's name to a loopback address.
const dns = process.getBuiltinModule('node:dns');

const hosts = JSON.parse(process.env.CLUSTER_HOSTS);
const { lookup } = dns;
dns.lookup = (name, ...rest) => lookup(hosts[name] ?? name, ...rest);
