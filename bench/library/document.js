// The document that the library is given to parse and print.
const services = Array.from({ length: 60 }, (_, index) => ({
  name: `service-${index}`,
  replicas: index % 5,
  enabled: index % 2 === 0,
  ports: [8000 + index, 9000 + index],
  env: { LEVEL: 'debug', URL: `postgres://db-${index}/main`, NOTE: 'first line\nsecond line\n' },
  volumes: [{ path: '/data', size: 1.5 * index, options: null }],
}));

/** As YAML, with this many services. */
exports.documentOf = (count = services.length) => require('yaml').stringify({ services: services.slice(0, count) });
