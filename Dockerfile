# The full image has the compiler that better-sqlite3 needs where it cannot fetch its binary.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json /app/openapi.yaml ./
COPY --from=build /app/proto proto
COPY --from=build /app/fonts fonts
COPY --from=build /app/locales locales
COPY --from=build /app/dist dist
RUN ln -s /app/dist/main.js /usr/local/bin/spotter && install -d -o node -g node data
USER node
VOLUME /app/data
EXPOSE 3000
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["spotter"]
CMD ["serve"]
