using System.Reflection;

namespace FleetActors.Engine;

/// <summary>Tells builds apart. The version alone lacks the commit outside a checkout, and any change since.</summary>
internal static class BuildVersion
{
    private const int HashDigits = 12;

    public static string Text { get; } = Of(typeof(BuildVersion).Assembly);

    /// <summary>The project file hashes all the sources, so they give the same on any machine.</summary>
    private static string Of(Assembly assembly)
    {
        using var hash = new StreamReader(assembly.GetManifestResourceStream("sources.hash")!);
        var version = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        return $"{version} (build {hash.ReadLine()![..HashDigits]})";
    }
}
