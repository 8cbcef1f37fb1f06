using Akka.Configuration;

namespace FleetActors.Engine;

/// <summary>The files under hocon/, which are built into this assembly.</summary>
internal static class AkkaSettings
{
    public const string RegionDispatcher = "fleetactors.region-dispatcher";

    public static Config Engine => Embedded("engine.conf");

    private static Config Embedded(string name) => ConfigurationFactory.FromResource(name, typeof(AkkaSettings).Assembly);
}
