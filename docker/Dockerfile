FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
# Publishing compiles ahead of time (ReadyToRun) for the platform of the image.
RUN dotnet publish src/FleetActors.Cli --output /app

FROM mcr.microsoft.com/dotnet/runtime:10.0
COPY --from=build /app /app
COPY docker/*.sh /app/
# A new volume takes its owner from the folder that it is mounted on.
RUN install -d -o "$APP_UID" /work /work/runs /work/tls /work/node1 /work/node2 /work/node3 /work/run
USER $APP_UID
WORKDIR /work
ENTRYPOINT ["dotnet", "/app/fleetsim.dll"]
