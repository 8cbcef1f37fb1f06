using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Akka.Remote.Transport.DotNetty;

namespace FleetActors.Engine;

/// <summary>Both ends show a certificate, which only the cluster's own authority can vouch for: the machine's do not count.</summary>
/// <param name="intermediates">Those that came with the own certificate. They only link it to an authority.</param>
internal sealed class MutualTls(X509Certificate2 own, X509Certificate2Collection intermediates, X509Certificate2Collection authorities)
{
    private string? refusal;

    /// <summary>The last certificate that this member refused, and why.</summary>
    public string? Refusal => Volatile.Read(ref refusal);

    public DotNettySslSetup ToAkka() =>
        new(own, suppressValidation: false, requireMutualAuthentication: true, (certificate, _, _, _, _) => Admits(certificate));

    /// <exception cref="System.Security.Authentication.AuthenticationException">Either end refuses the other.</exception>
    public SslStream Secure(Stream plain, bool isServer)
    {
        var stream = new SslStream(plain, leaveInnerStreamOpen: false, (_, certificate, _, _) => Admits(certificate as X509Certificate2));
        var shown = SslStreamCertificateContext.Create(own, additionalCertificates: null, offline: true);
        var chain = ChainPolicy();
        if (isServer)
        {
            stream.AuthenticateAsServer(new SslServerAuthenticationOptions
            {
                ServerCertificateContext = shown,
                ClientCertificateRequired = true,
                CertificateChainPolicy = chain,
            });
        }
        else
        {
            stream.AuthenticateAsClient(
                new SslClientAuthenticationOptions { TargetHost = "", ClientCertificateContext = shown, CertificateChainPolicy = chain });
        }

        return stream;
    }

    /// <summary>Null for a certificate that the authority vouches for.</summary>
    public string? Fault(X509Certificate2 certificate)
    {
        using var chain = new X509Chain { ChainPolicy = ChainPolicy() };
        return chain.Build(certificate) || EndsAtIntermediateAuthority(chain) ? null
            : chain.ChainStatus.Any(status => status.Status == X509ChainStatusFlags.NotTimeValid) ? "it has expired or is not yet valid"
            : "it is not signed by tls.authority";
    }

    /// <summary>.NET trusts only an authority that has signed itself. A wrong signature has a status of its own.</summary>
    private bool EndsAtIntermediateAuthority(X509Chain chain) =>
        chain.ChainStatus.All(status => status.Status is X509ChainStatusFlags.PartialChain or X509ChainStatusFlags.UntrustedRoot)
        && chain.ChainElements.Skip(1).Any(link => authorities.Any(authority => authority.RawData.SequenceEqual(link.Certificate.RawData)));

    private X509ChainPolicy ChainPolicy()
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(authorities);
        policy.ExtraStore.AddRange(intermediates);
        policy.ExtraStore.AddRange(authorities);
        return policy;
    }

    private bool Admits(X509Certificate2? certificate)
    {
        if (certificate is null)
        {
            return false;
        }

        if (Fault(certificate) is not { } fault)
        {
            return true;
        }

        Volatile.Write(ref refusal, $"Refused the certificate {Words.Quote(certificate.Subject)}: {fault}.");
        return false;
    }
}
