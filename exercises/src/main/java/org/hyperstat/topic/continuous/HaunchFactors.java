package org.hyperstat.topic.continuous;

import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;

/**
 * The factors by which two equal haunches reduce a span's end rotations: μ at the end where a moment acts, λ at the
 * other.
 *
 * @param share ν, the length of a haunch over the span
 * @param least n, the smallest value of EI / EI(x)
 * @param exponent r in EI / EI(t) = 1 − (1 − n) tʳ
 */
record HaunchFactors(double share, double least, double exponent) {
    static HaunchFactors of(Member member) {
        if (member.isPrismatic()) {
            return new HaunchFactors(0, 1, 0);
        }
        if (member.haunchStart() instanceof Haunch.PowerLaw law && law.equals(member.haunchEnd())) {
            return new HaunchFactors(law.length() / member.length(), 1 / law.ratio(), law.exponent());
        }
        throw new StructureException(MethodFaults.text("continuous.haunches", member.name()));
    }

    boolean isPresent() {
        return share > 0;
    }

    /** 3 ∫ ξ² EI / EI(ξ) dξ. */
    double mu() {
        return 1 - (1 - least) * share * (3 * beta(1) - share * (6 * beta(2) - share * 12 * beta(3)));
    }

    /** 6 ∫ ξ (1 − ξ) EI / EI(ξ) dξ. By symmetry it is also the factor on the load term of a uniform load. */
    double lambda() {
        return 1 - (1 - least) * share * share * (12 * beta(2) - share * 24 * beta(3));
    }

    /** 1 / ((r + 1) … (r + count)), from integrating tʳ against a power of 1 − t. */
    double beta(int count) {
        return count == 0 ? 1 : beta(count - 1) / (exponent + count);
    }
}
