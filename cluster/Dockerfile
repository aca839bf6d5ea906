# Build from the root of the checkout: docker build -f cluster/Dockerfile -t junctions:local .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Junctions.Cli --use-current-runtime --no-self-contained -p:PublishReadyToRun=true -o published

# The monitor needs ASP.NET Core.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /source/published /opt/junctions
COPY examples /opt/junctions/examples
ENV PATH=/opt/junctions:$PATH
USER 1000:1000
EXPOSE 4053 8080
ENTRYPOINT ["junctions"]
