using System.Net;
using System.Net.Sockets;

namespace FleetActors.Engine;

/// <summary>
/// Settles where a member listens if that is given by name. A machine's own name often stands for all its interfaces, or for loopback,
/// and Akka would take the last of them without a word.
/// </summary>
internal static class ListenAddress
{
    private const string Everywhere = "0.0.0.0";

    public static MemberSettings Settle(MemberSettings settings, Action<string> say)
    {
        var name = settings.Bind;
        var addresses = IPAddress.TryParse(name, out _) ? [] : AddressesOf(name);
        if (addresses is [] || (addresses is [var only] && !IPAddress.IsLoopback(only)))
        {
            return settings;
        }

        // Without TLS, an interface that the user has not chosen would let strangers in.
        var bind = settings.Tls is null ? addresses[^1].ToString() : Everywhere;
        say($"On this machine {name} is {Words.List(addresses.Select(address => address.ToString()))}. " + (settings.Tls is null
            ? $"Listening only on {bind}: if the others reach it at another address, set bind to that one."
            : "Listening on every interface: to keep to one, set bind."));
        return settings with { Bind = bind };
    }

    /// <summary>None if the name is unknown, which the attempt to listen will say.</summary>
    private static IPAddress[] AddressesOf(string name)
    {
        try
        {
            return [.. Dns.GetHostAddresses(name).Where(address => address.AddressFamily == AddressFamily.InterNetwork).Distinct()];
        }
        catch (SocketException)
        {
            return [];
        }
    }
}
