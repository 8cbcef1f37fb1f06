using System.Collections.Concurrent;
using System.Diagnostics;

namespace FleetActors.Engine;

/// <summary>Finds a member of this version to join through, or says why there is none.</summary>
internal sealed class SeedNodeDiscovery
{
    /// <summary>Long enough for the members of a running cluster to greet a restarted seed.</summary>
    private static readonly TimeSpan BeforeFounding = TimeSpan.FromSeconds(3);

    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<Address, PeerVersion> heard = [];
    private readonly Dictionary<Address, Stopwatch> silent = [];
    private readonly MemberSettings settings;
    private readonly Membership member;
    private readonly Address[] seeds;

    public SeedNodeDiscovery(Membership member, MemberSettings settings)
    {
        this.member = member;
        this.settings = settings;
        seeds = [.. settings.Seeds.Select(seed => member.Address.WithHost(seed.Host).WithPort(seed.Port)).Except([member.Address])];
        Func<bool> isMember = () => member.IsUp;
        member.System.ActorOf(Props.Create<VersionHandshake>(BuildVersion.Text, seeds, isMember, heard), VersionHandshake.Name);
    }

    private string Seeds => Words.List(seeds.Select(seed => Endpoint.Of(seed).ToString()));

    /// <returns>This member's own address if it is to found the cluster.</returns>
    public Address Find(Action<string> say, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var told = false;
        while (settings.Seeds.Count > 0)
        {
            Membership.Await(() => Contact() is not null, BeforeFounding, stop);
            if (Contact() is { } contact)
            {
                return contact;
            }

            if (!AnySeedIsSilent() && Contact() is null && settings.Role == Role.Node && settings.Seeds[0] == settings.Own)
            {
                break;
            }

            if (settings.Role == Role.Client && silent.Count == 0 && clock.Elapsed > Patience)
            {
                throw new IOException($"No cluster answers at {Seeds}. Start its nodes with fleetsim node, the first seed among them.");
            }

            if (!told)
            {
                say($"Waiting for the cluster at {Seeds}.");
                told = true;
            }
        }

        return member.Address;
    }

    private Address? Contact()
    {
        if (heard.FirstOrDefault(other => other.Value.Version != BuildVersion.Text) is ({ } stranger, var greeting))
        {
            throw new IOException($"The node at {Endpoint.Of(stranger)} is fleetsim {Words.Quote(greeting.Version)}, " +
                $"and this is {Words.Quote(BuildVersion.Text)}. Install the same build on every machine.");
        }

        return heard.FirstOrDefault(other => other.Value.IsMember).Key;
    }

    /// <summary>A seed that listens but does not answer is either just starting, or will never talk to this member.</summary>
    private bool AnySeedIsSilent()
    {
        var listening = seeds.AsParallel().Where(seed => !heard.ContainsKey(seed) && Endpoint.Of(seed).Listens()).ToList();
        foreach (var seed in seeds)
        {
            if (!listening.Contains(seed))
            {
                silent.Remove(seed);
            }
            else if (!silent.TryAdd(seed, Stopwatch.StartNew()) && silent[seed].Elapsed > LongestSilence)
            {
                throw Unanswered(Endpoint.Of(seed).ToString());
            }
        }

        return silent.Count > 0;
    }

    private IOException Unanswered(string seed) => new($"Cannot join through {seed}. " + settings.Tls switch
    {
        { Refusal: { } refusal } => $"{refusal} Every member needs a certificate from the same authority.",
        null => "It listens but does not answer. Check whether it needs TLS, and that seeds spells its host as its own file does.",
        _ => "It listens but does not answer. Check that it uses TLS, that its tls.authority signed this member's certificate, " +
            "and that seeds spells its host as its own file does.",
    });
}
