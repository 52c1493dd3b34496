# From the repository's root: docker build -f infra/Dockerfile -t permledger .

FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN npm run build && npm pack --ignore-scripts --pack-destination /tmp
RUN npm install --global --prefix /opt/permledger /tmp/permledger-*.tgz

FROM node:22-bookworm-slim
# `import --git` runs git.
RUN apt-get update && apt-get install -y --no-install-recommends git && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/permledger /opt/permledger
RUN install --directory --owner node --group node --mode 700 /data
ENV PATH=/opt/permledger/bin:$PATH \
    NODE_ENV=production \
    PERMLEDGER_DATA=/data \
    PERMLEDGER_HOST=0.0.0.0 \
    PERMLEDGER_PORT=8080
# The image's user "node", by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${Number(process.env.PERMLEDGER_PORT) || 8080}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["permledger"]
CMD ["serve"]
