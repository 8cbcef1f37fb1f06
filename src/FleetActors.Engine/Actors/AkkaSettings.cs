using Akka.Cluster.Sharding;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.DistributedData;

namespace FleetActors.Engine;

/// <summary>The files under hocon/, which are built into this assembly.</summary>
internal static class AkkaSettings
{
    public const string RegionDispatcher = "fleetactors.region-dispatcher";

    public static Config Engine => Embedded("engine.conf");

    public static Config Cluster => Embedded("cluster.conf").WithFallback(Sharding);

    public static Config Sharding => Embedded("sharding.conf")
        .WithFallback(Engine)
        .WithFallback(ClusterSharding.DefaultConfig())
        .WithFallback(ClusterSingleton.DefaultConfig())
        .WithFallback(DistributedData.DefaultConfig());

    private static Config Embedded(string name) => ConfigurationFactory.FromResource(name, typeof(AkkaSettings).Assembly);
}
