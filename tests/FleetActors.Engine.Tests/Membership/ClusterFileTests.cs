using System.Security.Cryptography.X509Certificates;

namespace FleetActors.Engine.Tests;

public sealed class ClusterFileTests : IDisposable
{
    private const string Seeds = "seeds = [\"127.0.0.1:2552\"]\n";

    private readonly WorkingFolder folder = new();

    /// <summary>A file that is there, and is no certificate.</summary>
    public ClusterFileTests() => File.WriteAllText(folder.PathOf("hall.conf"), "seed = 1");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_node_and_a_client_share_one_file_and_stay_on_loopback()
    {
        const string File = "seeds = [\"LocalHost:2552\"]";

        var node = Read(File);
        var client = Read(File, Role.Client);

        Assert.Equal((new Endpoint("127.0.0.1", 2552), "127.0.0.1"), (node.Own, node.Bind));
        Assert.Equal(new Endpoint("127.0.0.1", 0), client.Own);
        Assert.Equal([node.Own], client.Seeds);
    }

    [Fact]
    public void Direct_links_are_made_unless_the_file_says_not_to()
    {
        Assert.NotNull(Read(Seeds).Links);
        Assert.Null(Read(Seeds + "direct-links = false").Links);
    }

    [Fact]
    public void The_user_may_opt_out_of_tls() =>
        Assert.Equal("0.0.0.0", Read(Seeds + "host = hall-1, bind = 0.0.0.0, insecure = true").Bind);

    [Fact]
    public void Metrics_stay_on_loopback_unless_their_own_key_says_otherwise()
    {
        Assert.Equal("127.0.0.1", Read(Seeds + "host = hall-1, bind = 0.0.0.0, insecure = true").MetricsBind);
        Assert.Equal("0.0.0.0", Read(Seeds + "metrics-bind = 0.0.0.0").MetricsBind);
    }

    [Theory]
    [InlineData(Seeds + "metrics-bind = \"hall-1:9464\"", "metrics-bind must be a host name")]
    [InlineData(Seeds + "host = 10.0.0.1", "line 2: host is beyond loopback")]
    [InlineData(Seeds + "bind = 0.0.0.0", "line 2: bind is beyond loopback")]
    [InlineData(Seeds + "host = 10.0.0.1, insecure = false", "beyond loopback")]
    [InlineData(Seeds + "host = 0.0.0.0", "add bind")]
    [InlineData(Seeds + "host = \"a\\\" }\"", "host must be a host name")]
    [InlineData(Seeds + "prot = 1", "line 2: unknown key 'prot'. The nearest known key is port.")]
    [InlineData(Seeds + "authority = a.pem", "tls.authority")]
    [InlineData(Seeds + "port = 65536", "from 1 to 65535")]
    [InlineData(Seeds + "insecure = maybe", "true or false")]
    [InlineData(Seeds + "tls = on", "group of keys")]
    [InlineData(Seeds + "tls.certificate = hall.conf", "tls.authority is missing")]
    [InlineData(Seeds + "tls { certificate = a.pem, authority = b.pem }", "which is no file")]
    [InlineData(Seeds + "tls { certificate = hall.conf, authority = hall.conf }", "tls.certificate cannot be used")]
    [InlineData("port = 1", "seeds is missing")]
    [InlineData("seeds = []", "from 1 to 64")]
    [InlineData("seeds = [hall]", "quoted addresses")]
    [InlineData("seeds = [\"10.0.0.1:2552\"]", "Set host")]
    public void A_mistake_is_named(string file, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Read(file)).Message);

    [Fact]
    public void A_certificate_that_the_named_authority_did_not_sign_is_refused_at_once()
    {
        folder.Certify("ours");
        folder.Certify("theirs", "node");
        const string Tls = "tls { certificate = theirs/node.pem, key = theirs/node.key, authority = ours/authority.pem }";

        Assert.Contains("not signed by tls.authority", Assert.Throws<BadInputException>(() => Read(Seeds + Tls)).Message);
    }

    [Theory]
    [InlineData("member", "ours", true)]
    [InlineData("member", "ours root", true)]
    [InlineData("member ours", "root", true)]
    [InlineData("member", "root", false)]
    [InlineData("cousin theirs root", "ours", false)]
    [InlineData("forged ours", "ours", false)]
    [InlineData("child member", "ours", false)]
    public void An_intermediate_authority_vouches_for_exactly_those_that_it_signed(string chain, string authorities, bool isAccepted)
    {
        var root = folder.Issue("root", null, isAuthority: true);
        var ours = folder.Issue("ours", root, isAuthority: true);
        var theirs = folder.Issue("theirs", root, isAuthority: true);
        folder.Issue("child", folder.Issue("member", ours));
        folder.Issue("cousin", theirs);
        folder.Issue("forged", ours, signer: theirs.GetECDsaPrivateKey());
        string Joined(string names) => string.Concat(names.Split(' ').Select(name => folder.Read($"{name}.pem")));
        File.WriteAllText(folder.PathOf("chain.pem"), Joined(chain));
        File.WriteAllText(folder.PathOf("trusted.pem"), Joined(authorities));

        var refusal = Record.Exception(() =>
            Read(Seeds + $"tls {{ certificate = chain.pem, key = {chain.Split(' ')[0]}.key, authority = trusted.pem }}"));

        Assert.Equal(isAccepted ? null : true, refusal?.Message.Contains("not signed by tls.authority"));
    }

    [Fact]
    public void Null_takes_back_a_key_or_a_group() =>
        Assert.Equal(2552, Read(Seeds + "port = 1, tls.key = a.key, port = null, tls = null").Own.Port);

    private MemberSettings Read(string text, Role role = Role.Node)
    {
        File.WriteAllText(folder.PathOf("cluster.conf"), text);
        return ClusterFile.Read(folder.PathOf("cluster.conf"), role);
    }
}
