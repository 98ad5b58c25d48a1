FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY tsconfig.json ./
COPY src src
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:20-bookworm-slim
RUN apt-get update -qq \
  && apt-get install -y -qq --no-install-recommends tesseract-ocr tesseract-ocr-rus tesseract-ocr-hin \
  && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY package.json ./
COPY config config
COPY templates templates
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/docket && install -d -o node -m 700 /data
USER node
ENV NODE_ENV=production DOCKET_CONFIG=/desk/docket.yaml
VOLUME /data
ENTRYPOINT ["docket"]
CMD ["serve"]
