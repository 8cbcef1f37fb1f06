namespace FleetActors.Cli.Tests;

[Trait("Category", "Faults")]
public sealed class OwnNameTests : IDisposable
{
    private readonly ClusterFolder cluster = new();

    public void Dispose() => cluster.Dispose();

    /// <summary>As Debian sets a machine up: to itself its name is 127.0.1.1, and to others the address of its first interface.</summary>
    [FaultFact(Needs.Root)]
    public void A_node_that_goes_by_its_machines_name_can_be_reached_from_another()
    {
        using var network = new PrivateNetwork();
        cluster.Folder.Certify("tls", "any");
        cluster.Write("1.hosts", "127.0.0.1 localhost\n127.0.1.1 hall\n");
        cluster.Write("2.hosts", $"127.0.0.1 localhost\n{PrivateNetwork.Address(1)} hall\n");
        const string Rest = "seeds = [\"hall:2552\"], tls { certificate = tls/any.pem, key = tls/any.key, authority = tls/authority.pem }";
        cluster.Write("1.conf", $"host = hall, {Rest}");
        cluster.Write("2.conf", $"host = {PrivateNetwork.Address(2)}, {Rest}");
        FleetsimProcess Node(int host, string more) => cluster.Start($"node --config {host}.conf",
        [
            .. network.AddHost(host), "unshare", "--uts", "--mount", "sh", "-c",
            $"mount --bind {host}.hosts /etc/hosts && {more} exec \"$@\"", "sh",
        ]);

        var named = Node(1, "hostname hall && ip link add zz up type bridge && ip address add 198.51.100.1/24 dev zz &&");

        Node(2, "").Says("has 2 nodes");
        Assert.Contains("Listening on every interface", named.Said);
    }
}
