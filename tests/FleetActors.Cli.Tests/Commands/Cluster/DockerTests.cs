using System.Text.RegularExpressions;

namespace FleetActors.Cli.Tests;

/// <summary>What can be checked of docker/ with no Docker engine.</summary>
public sealed class DockerTests
{
    private static readonly string Compose = File.ReadAllText(Checkout.PathOf("docker/compose.yaml"));

    [Fact]
    public void One_image_is_built_for_all_members() =>
        Assert.Equal([1, 1], [Regex.Count(Compose, @"(?m)^ +build:"), Regex.Count(Compose, @"(?m)^x-fleetsim: &fleetsim\n  image:")]);

    [Fact]
    public void Each_member_gets_its_own_key_and_no_other()
    {
        using var folder = new WorkingFolder();

        SystemCommand.Run("sh", Checkout.PathOf("docker/hand-out.sh"), folder.PathOf("tls"), folder.PathOf(""), "node1", "run");

        Assert.Equal(["authority.pem", "node1.key", "node1.pem"], folder.FilesIn("node1"));
        Assert.Equal(["authority.pem", "run.key", "run.pem"], folder.FilesIn("run"));
        Assert.Equal(4, Regex.Count(Compose, """(\w+)\.conf:/work/cluster\.conf:ro", "\1-tls:/work/tls:ro"""));
        Assert.Equal(1, Regex.Count(Compose, "\"tls:"));
    }
}
