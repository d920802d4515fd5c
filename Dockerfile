ARG NODE_VERSION=24

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build

# The full image has the compiler that better-sqlite3 needs when it finds no prebuilt binary.
FROM node:${NODE_VERSION}-bookworm AS dependencies
WORKDIR /app
COPY package.json package-lock.json ./
# `prepare` builds the sources, which this stage does not have.
RUN npm pkg delete scripts.prepare && npm ci --omit=dev

FROM node:${NODE_VERSION}-bookworm-slim
RUN apt-get update \
  && apt-get install --yes --no-install-recommends tini \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner node --group node /data
WORKDIR /app
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/package.json ./
COPY --from=build /app/dist/apps dist/apps
COPY --from=build /app/dist/libs dist/libs

ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
# Uploads wait in temporary files, and the volume may be all that can be written to.
ENV TMPDIR=/data
# Without these, glibc keeps the memory that large pictures and files have freed.
ENV MALLOC_ARENA_MAX=2 MALLOC_MMAP_THRESHOLD_=32768
# The user "node", by number so that an orchestrator can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/health').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]

# As process 1, a command with no handler of its own, such as backfill, would ignore SIGTERM.
ENTRYPOINT ["tini", "--", "node", "/app/dist/apps/cli/src/main.js"]
CMD ["serve"]
