# This image has never been built. It copies only the bundles, which the tests run away from node_modules.
FROM node:24-slim

WORKDIR /app
COPY dist/bot dist/bot
COPY dist/cross-check dist/cross-check

ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]

# Node itself, not npm, so that SIGTERM reaches the bot.
CMD ["node", "dist/bot/index.js"]
