using System.Reflection;
using PublicApiGenerator;

namespace FleetActors.Library.Tests;

/// <summary>Whatever is public stays forever, so PublicApi.txt may gain lines and must never lose one.</summary>
public sealed class PublicApiTests
{
    private static readonly string Here = AppContext.BaseDirectory;

    [Fact]
    public void The_public_api_of_every_assembly_is_the_approved_one()
    {
        var assemblies = Directory.GetFiles(Here, "FleetActors*.dll").Select(Path.GetFileNameWithoutExtension)
            .Where(name => name != typeof(PublicApiTests).Assembly.GetName().Name).Append("fleetsim").Order(StringComparer.Ordinal);
        var found = string.Concat(assemblies.Select(name => $"// {name}\n{ApiOf(Assembly.Load(name!))}"));

        var received = Path.Combine(Here, "PublicApi.received.txt");
        File.WriteAllText(received, found);
        Assert.True(
            found == File.ReadAllText(Path.Combine(Here, "PublicApi.txt")),
            $"The public API has changed. If that is meant, copy {received} over PublicApi.txt.");
    }

    private static string ApiOf(Assembly assembly) =>
        assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }).ReplaceLineEndings("\n").Trim()
            is { Length: > 0 } api ? api + "\n" : "";
}
