using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Akka.Actor;

namespace FleetActors.Engine.Tests;

/// <summary>The channels have no router, so a frame can arrive only over a link.</summary>
public sealed class DirectLinkTests : IDisposable
{
    private static readonly Guid Session = Guid.Parse("00000000-0000-0000-0000-000000000001");

    private readonly SessionChannel node = new(Session, ActorRefs.Nobody) { NodeIndex = 0 };
    private readonly SessionChannel client = new(Session, ActorRefs.Nobody);

    public void Dispose()
    {
        node.Dispose();
        client.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Frames_of_any_size_arrive_whole_and_in_order(bool secured)
    {
        var certificate = SelfSigned();
        var tls = secured ? new MutualTls(certificate, [], [certificate]) : null;
        byte[][] frames = [[], [.. Enumerable.Range(0, 3_000_000).Select(n => (byte)(n % 251))], [7]];

        Assert.True(Links(client, tls, tls));
        Array.ForEach(frames, frame => node.Send(SessionChannel.Client, new SavedRegions([frame])));

        Assert.All(frames, frame => Assert.True(frame.AsSpan().SequenceEqual(Received())));
    }

    [Fact]
    public void A_link_that_is_closed_between_two_frames_falls_silent()
    {
        var link = new DirectLink(new MemoryStream([1, 0, 0, 0, 7]));
        var frames = new List<byte[]>();

        link.Read(frame =>
        {
            frames.Add(frame);
            link.Dispose();
        });
        link.Send([8]);

        Assert.Equal([7], Assert.Single(frames));
    }

    [Fact]
    public void Another_session_gets_no_link()
    {
        using var other = new SessionChannel(Guid.Empty, ActorRefs.Nobody);

        Assert.False(Links(other, ofNode: null, ofClient: null));
    }

    [Fact]
    public void Each_end_must_show_a_certificate_that_the_other_trusts()
    {
        var trusted = SelfSigned();
        var member = new MutualTls(trusted, [], [trusted]);
        var stranger = new MutualTls(SelfSigned(), [], [trusted]);

        Assert.False(Links(client, member, stranger));
        Assert.False(Links(client, stranger, member));
        Assert.False(Links(client, member, ofClient: null));
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var now = DateTimeOffset.UtcNow;
        var request = new CertificateRequest($"CN={Guid.NewGuid()}", key, HashAlgorithmName.SHA256);
        return request.CreateSelfSigned(now.AddDays(-1), now.AddDays(1));
    }

    private byte[] Received()
    {
        var seconds = 0;
        return ((SavedRegions)client.Receive(0, () => Assert.True(++seconds < 60, "No frame came."))).Regions.Single();
    }

    private bool Links(SessionChannel subscriber, MutualTls? ofNode, MutualTls? ofClient)
    {
        using var listener = new LinkMaker(Endpoint.Loopback, ofNode).Offer(node)!;
        var port = ((IPEndPoint)listener.LocalEndpoint).Port;
        return new LinkMaker(Endpoint.Loopback, ofClient).Subscribe(subscriber, [0], [$"akka.tcp://fleet@127.0.0.1:{port}"], [port]) is [];
    }
}
